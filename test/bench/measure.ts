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

export function median(repeats: number, run: () => Cost): Cost {
  const costs = Array.from({ length: repeats }, run)
  const middle = (key: keyof Cost) => costs.map((cost) => cost[key]).sort((a, b) => a - b)[repeats >> 1]
  return { cpuS: middle('cpuS'), wallS: middle('wallS') }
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
