import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { NAA_TO_DUBLIN } from '../support/guides'
import { scratchFolder } from '../support/scratch'

const file = scratchFolder()

function saved(name, scenario) {
  writeFileSync(file(name), JSON.stringify(scenario))
  return file(name)
}

test('processes under GNU parallel share one cache file', () => {
  const scenarios = [5, 5, 6, 6, 7, 7].map((hour, index) =>
    saved(`job-${index}.json`, { ...NAA_TO_DUBLIN, time: `2021-07-10T0${hour}:00:00Z` }),
  )
  const command = [
    process.execPath,
    resolve('dist/greyline.js'),
    'run',
    '{}',
    '--json',
    '--threads',
    '1',
    '--cache',
    file('shared.sqlite'),
  ]
  const spread = () => {
    const { status, stdout, stderr, error } = spawnSync(
      'parallel',
      ['--will-cite', '-k', '-j3', '-q', ...command, ':::', ...scenarios],
      { encoding: 'utf8' },
    )
    expect(error, 'GNU parallel must be installed').toBeUndefined()
    expect(status, stderr).toBe(0)
    expect(stderr).not.toMatch(/cache/)
    return stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
  }
  const [first, second] = [spread(), spread()]
  expect(second.map(({ modeTables }) => modeTables.solved)).toEqual([0, 0, 0, 0, 0, 0])
  expect(second.map(({ amplitudeDb }) => amplitudeDb)).toEqual(first.map(({ amplitudeDb }) => amplitudeDb))
  expect(first[0].amplitudeDb).toEqual(first[1].amplitudeDb)
})
