import type { ReadSettings } from '../../core/formats/recordings/read-options'
import { backend, bridge } from '../backend'
import { pathLabel } from '../path/labels'
import { importEach, type ChosenFiles } from '../project/import-files'
import { useProject } from '../project/project-store'
import { useNotices } from '../shell/notices-store'
import { unsaidEnds, withRecording } from './match-path'
import { ask } from './question'

export function openRecordings(files: ChosenFiles): Promise<void> {
  const project = useProject()
  return importEach(files, async (chosen) => {
    let settings: ReadSettings = {}
    let reply = await backend.call('importRecording', { ...chosen, settings })
    while ('question' in reply) {
      const answer = await ask(chosen.name, reply)
      if (answer === undefined) return
      settings = { ...settings, [reply.question.option]: answer }
      reply = await backend.call('importRecording', { ...chosen, settings })
    }
    const { file, series } = reply
    project.noteFile(file)
    project.edit((content) =>
      series.reduce((sum, one) => withRecording(sum, { ...one, fileId: file.id, settings }), content),
    )

    const unsaid = unsaidEnds(series[series.length - 1].summary)
    if (!unsaid) return
    useNotices().inform(
      `${file.name} does not give its ${unsaid}, so check that ${pathLabel(project.scenario)} is its path.`,
    )
  })
}

export async function chooseRecordings(): Promise<void> {
  await openRecordings(await bridge.chooseFiles('recording'))
}
