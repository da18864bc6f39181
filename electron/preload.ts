import { contextBridge, ipcRenderer } from 'electron'
import { CHANNELS } from './channels'
import type { Bridge, Command, Reply, Request } from './contract'

let port: MessagePort | undefined
let waiting: Request[] = []
let deliver: ((reply: Reply) => void) | undefined

ipcRenderer.on(CHANNELS.port, ({ ports: [opened] }) => {
  port = opened
  opened.onmessage = (event: MessageEvent<Reply>) => deliver?.(event.data)
  for (const request of waiting.splice(0)) opened.postMessage(request)
})

const bridge: Bridge = {
  connect() {
    port?.close()
    port = undefined
    waiting = []
    void ipcRenderer.invoke(CHANNELS.connect)
  },
  send(request) {
    if (port) port.postMessage(request)
    else waiting.push(request)
  },
  onReply(listener) {
    deliver = listener
  },
  onBackendStopped(listener) {
    ipcRenderer.on(CHANNELS.stopped, () => listener())
  },
  chooseFiles: (kind) => ipcRenderer.invoke(CHANNELS.chooseFiles, kind),
  onCommand(listener) {
    ipcRenderer.on(CHANNELS.command, (_event, command: Command) => listener(command))
  },
  onClosing(listener) {
    ipcRenderer.on(CHANNELS.closing, async () => ipcRenderer.invoke(CHANNELS.closable, await listener()))
  },
}

contextBridge.exposeInMainWorld('greyline', bridge)
