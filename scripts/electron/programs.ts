import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Something that the machine lacks. The message says what to do, and is printed with no stack trace. */
export class SetupError extends Error {}

export const isRoot = process.getuid?.() === 0

export function hasProgram(name: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)))
}

/** Runs a program to its end and returns what it printed. */
export function outputOf(program: string, args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 26 })
  if (status !== 0) throw new SetupError(`${program} ${args[0]} failed: ${error?.message ?? (stderr || stdout).trim()}`)
  return stdout
}

/** Runs a program on this terminal and returns its exit status. */
export function runAttached([program, ...args]: string[], env: NodeJS.ProcessEnv = process.env): number {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', env })
  if (error) throw new SetupError(`Could not run ${program}: ${error.message}`)
  return status ?? 1
}

/** The body of a script: its result is the exit status. */
export function runScript(body: () => number): void {
  try {
    process.exitCode = body()
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    console.error(`\n${error.message}\n`)
    process.exitCode = 1
  }
}
