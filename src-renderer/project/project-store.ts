import { InputError } from '@shared/input/diagnostic'
import { defineStore } from 'pinia'
import { watch } from 'vue'
import { bindToProject, call, useEvent } from '../app/api'
import { showError } from '../app/feedback'
import { restart } from '../app/leaving'
import { useQuery } from '../app/query'

export const useProjectStore = defineStore('project', () => {
  const { data: info } = useQuery(() => call('project/info', {}), ['project/file', 'project/locked'])

  watch(info, (known) => known && bindToProject(known.project.path))

  // Starting afresh is the one sure way to drop every id of the old project.
  useEvent('project/opened', restart)
  useEvent('project/fault', ({ message }) =>
    showError(new InputError(message), 'The project could not be saved'),
  )

  return { info }
})
