import { openDialog } from '../app/dialogs'
import { defineFeature } from '../app/feature'

export default defineFeature({
  runActions: [
    {
      title: 'Robot program, G-code or waypoints…',
      applies: (run, problem) => problem.kind === 'sequencing' && run.solution !== null,
      run: async (run, problem) => {
        const dialog = await import('./TaskExportDialog.vue')
        if (problem.kind === 'sequencing') await openDialog(dialog.default, { run, task: problem.task })
      },
    },
    {
      title: 'Robot program…',
      isProgram: true,
      applies: (run, problem) => problem.kind === 'cell' && run.solution !== null,
      run: async (run, problem) => {
        const dialog = await import('./CellExportDialog.vue')
        if (problem.kind === 'cell') await openDialog(dialog.default, { run, problem })
      },
    },
  ],
})
