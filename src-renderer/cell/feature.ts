import { Bot } from '@lucide/vue'
import { IMPORT_EXTENSIONS } from '@shared/import/formats'
import { defineFeature } from '../app/feature'
import { newCell, showingCell } from './cell-actions'
import { belongsToCell, CELL_EXTENSIONS } from './files/kinds'

const opener = (): Promise<typeof import('./files/open-files')> => import('./files/open-files')

export default defineFeature({
  section: {
    title: 'Cells',
    path: '/cells',
    icon: Bot,
    order: 15,
    routes: [
      { path: '/cells', component: () => import('./CellListPage.vue') },
      {
        path: '/cells/:id(\\d+)',
        component: () => import('./CellPage.vue'),
        props: (route) => ({ id: Number(route.params.id) }),
      },
    ],
  },
  commands: [
    { id: 'cell.new', title: 'New cell…', menu: 'File', order: 1, run: () => newCell() },
    {
      id: 'cell.import-folder',
      title: 'Import a cell’s folder…',
      menu: 'File',
      order: 44,
      run: async () => (await opener()).importFolder(),
    },
  ],
  fileHandlers: [
    {
      title: 'A cell, an arm or a mesh',
      extensions: CELL_EXTENSIONS,
      accepts: belongsToCell,
      openAll: async (files) => (await opener()).openCellFiles(files),
    },
    {
      title: 'Operations for this cell',
      // A .txt file may also be a task.
      extensions: Object.values(IMPORT_EXTENSIONS)
        .flat()
        .filter((extension) => extension !== 'txt'),
      accepts: () => showingCell() !== undefined,
      open: async (file) => (await opener()).addToShowingCell(file),
    },
  ],
})
