import { Sigma } from '@lucide/vue'
import { checkFileSize } from '@shared/input/limits'
import { defineAsyncComponent } from 'vue'
import { defineFeature } from '../app/feature'
import { importProblem, NEW_PROBLEMS } from './problem-actions'

async function holdsProblem(file: File): Promise<boolean> {
  checkFileSize(file.size, file.name)
  const { isProblemFile } = await import('@shared/problems/problem-file')
  return isProblemFile(new Uint8Array(await file.arrayBuffer()), file.name)
}

export default defineFeature({
  section: {
    title: 'Problems',
    path: '/problems',
    icon: Sigma,
    order: 20,
    routes: [
      { path: '/problems', component: () => import('./ProblemListPage.vue') },
      {
        path: '/problems/:id(\\d+)',
        component: () => import('./ProblemPage.vue'),
        props: (route) => ({ id: Number(route.params.id) }),
      },
    ],
  },
  commands: NEW_PROBLEMS.map(({ kind, noun, run }) => ({
    id: `problem.new.${kind}`,
    title: `New ${noun}`,
    run,
  })),
  fileHandlers: [
    { title: 'A problem', extensions: ['json', 'dat', 'qap'], accepts: holdsProblem, open: importProblem },
  ],
  resultViews: [
    {
      kinds: ['formula', 'assignment', 'ordering', 'bbob', 'pbo'],
      component: defineAsyncComponent(() => import('./results/ProblemResult.vue')),
    },
  ],
})
