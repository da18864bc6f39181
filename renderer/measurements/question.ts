import { shallowRef } from 'vue'
import type { Place } from '../../core/medium/place'
import type { FileSettings, RecordingEntry } from '../../core/runtime/project/recording-entry'
import type { ImportPreview, RecordingSource } from '../../electron/analysis-contract'

/** One way to read a file, and what comes of it. */
export interface FileReading {
  source: RecordingSource
  settings: FileSettings
  preview: ImportPreview
}

/** A signal to open, by its place in the preview. Without a path it joins the one that matches it, or makes one. */
export interface SignalPick {
  index: number
  pathId?: string
}

export interface Answer extends FileReading {
  picks: SignalPick[]
  /** Where the user says that the receiver was, if the file does not. */
  site?: Place
  /** The files that are still to come are to be read in the same way, without asking. */
  forTheRest: boolean
}

export interface Asked {
  question: { text: string }
  first: FileReading
  /** The one signal that is wanted, when a file in the project is read again. */
  only?: RecordingEntry
  filesLeft: number
  /** Without an answer, the file is not opened. */
  reply(answer?: Answer): void
}

export const asked = shallowRef<Asked>()

export function ask(question: Omit<Asked, 'reply'>): Promise<Answer | undefined> {
  asked.value?.reply()
  return new Promise((resolve) => {
    const reply = (answer?: Answer): void => {
      if (asked.value?.reply === reply) asked.value = undefined
      resolve(answer)
    }
    asked.value = { ...question, reply }
  })
}
