import { spawnSync } from 'node:child_process'

export interface Cost {
  cpuS: number
  wallS: number
}

/** The cost of a whole process, all its threads included. */
export function measure(command: string[], cwd?: string): Cost {
  const script = 'TIMEFORMAT="%U %S %R"; time "$@" >/dev/null'
  const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], { cwd, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`)
  const [userS, systemS, wallS] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number)
  return { cpuS: userS + systemS, wallS }
}

const middle = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1]

export function median(repeats: number, run: () => Cost): Cost {
  const costs = Array.from({ length: repeats }, run)
  return { cpuS: middle(costs.map(({ cpuS }) => cpuS)), wallS: middle(costs.map(({ wallS }) => wallS)) }
}

/** The medians of several timings that take turns, so that a machine whose speed drifts treats them alike. */
export function inTurn(repeats: number, ...timings: (() => number)[]): number[] {
  const rounds = Array.from({ length: repeats }, () => timings.map((timing) => timing()))
  return timings.map((_, index) => middle(rounds.map((round) => round[index])))
}

export function peakMemoryMb(nodeArguments: string[]): number {
  const hook = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'
  const stdio = ['ignore', 'ignore', 'pipe'] as const
  const { stderr } = spawnSync(process.execPath, ['--import', hook, ...nodeArguments], {
    encoding: 'utf8',
    stdio: [...stdio],
  })
  return Number(stderr.trim().split('\n').at(-1)) / 1024
}
