import type { Warning } from '../../core/study/results'
import { printResult, type OutputFlags, type Table } from '../output'
import { printJson } from '../recordings/print-json'

/** As `printResult`, for a result whose times in milliseconds are to be ISO times in its JSON. */
export async function printTimed(
  flags: OutputFlags,
  result: { warnings: Warning[] },
  table: () => Table,
): Promise<void> {
  if (!flags.json) return printResult(flags, result, table)
  for (const { message } of result.warnings) process.stderr.write(`Warning: ${message}\n`)
  await printJson(result)
}
