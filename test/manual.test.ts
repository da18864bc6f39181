import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, it } from 'vitest'

const INDEX = 'docs/README.md'
const SOURCE_FOLDERS = ['cli', 'core', 'electron', 'renderer', 'resources', 'scripts', 'test']

const filesIn = (folder: string, ending: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '')
const matches = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, found]) => found)

/** As GitHub makes them from the headings. */
const anchorsOf = (page: string) =>
  matches(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const pages = ['README.md', ...filesIn('docs', /\.md$/)]
const links = pages.flatMap((page) =>
  matches(proseOf(page), /\]\((?!https?:)([^)]+)\)/g).map((link) => {
    const [file, anchor] = link.split('#')
    return { page, file: file ? posix.join(posix.dirname(page), file) : page, anchor }
  }),
)

it('has no link to a missing file or heading', () => {
  expect(links.length).toBeGreaterThan(pages.length)
  const isBroken = ({ file, anchor }: (typeof links)[number]) =>
    !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))
  expect(links.filter(isBroken)).toEqual([])
})

it('lists every page in its index, and shows every picture', () => {
  const indexed = links.filter(({ page }) => page === INDEX).map(({ file }) => file)
  expect(pages.filter((page) => !['README.md', INDEX, ...indexed].includes(page))).toEqual([])
  expect(filesIn('docs', /\.png$/).filter((picture) => !links.some(({ file }) => file === picture))).toEqual([])
})

it('names only source files that exist, and the source names only pages that exist', () => {
  const sourceFile = new RegExp(`\`((?:${SOURCE_FOLDERS.join('|')})/[a-z0-9/.-]+)\``, 'g')
  const named = [
    ...pages.flatMap((page) => matches(proseOf(page), sourceFile)),
    ...SOURCE_FOLDERS.flatMap((folder) => filesIn(folder, /\.(ts|vue|js)$/)).flatMap((file) =>
      matches(readFileSync(file, 'utf8'), /\b(docs\/[a-z/-]+\.md)/g),
    ),
  ]
  // The installers have a folder of this name.
  expect(named.filter((file) => !file.startsWith('resources/cli/') && !existsSync(file))).toEqual([])
})
