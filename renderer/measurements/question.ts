import { shallowRef } from 'vue'
import type { OpenQuestion } from '../../electron/analysis-contract'

export interface Asked extends OpenQuestion {
  fileName: string
  /** Without an answer, the file is not opened. */
  reply(answer?: string): void
}

export const asked = shallowRef<Asked>()

export function ask(fileName: string, open: OpenQuestion): Promise<string | undefined> {
  asked.value?.reply()
  return new Promise((resolve) => {
    const reply = (answer?: string): void => {
      asked.value = undefined
      resolve(answer)
    }
    asked.value = { ...open, fileName, reply }
  })
}
