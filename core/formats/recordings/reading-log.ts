import { quote } from '../quote'
import { questionOf, type Question, type ReadSettings } from './read-options'

/** What a reading has to tell the user. */
export class ReadingLog {
  /** The settings that were guessed. */
  readonly guessed: ReadSettings = {}
  /** The guesses that are only likely. */
  readonly doubts: Question[] = []
  skippedRows = 0
  private readonly remarks: string[] = []
  private readonly tallies = new Map<string, { count: number; first?: string }>()

  note(text: string): void {
    if (!this.remarks.includes(text)) this.remarks.push(text)
  }

  doubt(option: keyof ReadSettings, text: string, choices: readonly string[] = []): void {
    const question = questionOf(option, text, choices)
    if (!this.doubts.some((doubt) => doubt.text === text)) this.doubts.push(question)
    this.note(`${text} If that is wrong, set ${question.flag}.`)
  }

  /** Counts one more of `what`, and keeps the first as an example. */
  tally(what: string, line?: number, text?: string): void {
    const tally = this.tallies.get(what)
    if (tally) tally.count++
    else this.tallies.set(what, { count: 1, first: line === undefined ? undefined : citeLine(line, text ?? '') })
  }

  skipRow(why: string, line?: number, text?: string): void {
    this.skippedRows++
    this.tally(`Rows skipped ${why}`, line, text)
  }

  get notes(): string[] {
    const tallies = [...this.tallies].map(
      ([what, { count, first }]) => `${what}: ${count}${first ? ` (the first is ${first})` : ''}.`,
    )
    return [...this.remarks, ...tallies]
  }
}

export function citeLine(line: number, text: string): string {
  return `line ${line}, ${quote(text)}`
}
