import { Waypoints } from '@lucide/vue'
import { TASK_EXTENSIONS } from '@shared/formats/task-file'
import { defineFeature } from '../app/feature'
import { newTask } from './task-actions'
import { importTask } from './import-task'

export default defineFeature({
  section: {
    title: 'Tasks',
    path: '/tasks',
    icon: Waypoints,
    order: 10,
    routes: [
      { path: '/tasks', component: () => import('./TaskListPage.vue') },
      {
        path: '/tasks/:id(\\d+)',
        component: () => import('./TaskPage.vue'),
        props: (route) => ({ id: Number(route.params.id) }),
      },
    ],
  },
  commands: [
    { id: 'task.new', title: 'New task', menu: 'File', order: 0, shortcut: 'Mod+Alt+N', run: newTask },
  ],
  fileHandlers: [
    {
      title: 'A sequencing task',
      extensions: TASK_EXTENSIONS.map((extension) => extension.slice(1)),
      open: importTask,
    },
  ],
})
