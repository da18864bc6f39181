import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

const INFO_MS = 8000

interface Notice {
  level: 'info' | 'error'
  text: string
}

/** Passing messages. Information goes by itself; an error stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const list = shallowRef<Notice[]>([])
  const dismiss = (notice: Notice): void => void (list.value = list.value.filter((other) => other !== notice))

  function add(notice: Notice): void {
    list.value = [...list.value.filter(({ text }) => text !== notice.text), notice]
    if (notice.level === 'info') setTimeout(() => dismiss(notice), INFO_MS)
  }

  return {
    list,
    dismiss,
    inform: (text: string) => add({ level: 'info', text }),
    fail: (text: string) => add({ level: 'error', text }),
  }
})
