import type { Calls } from '@shared/api'
import type { Handlers, Projects } from '../context'
import { cellHandlers } from './cell'
import { compareHandlers } from './compare'
import { experimentHandlers } from './experiments'
import { importHandlers } from './import'
import { placementHandlers } from './placement'
import { problemHandlers } from './problems'
import { programHandlers } from './programs'
import { projectHandlers } from './project'
import { reportHandlers } from './reports'
import { runHandlers } from './runs'
import { taskHandlers } from './tasks'

export const handlersFor = (app: Projects): Handlers<Calls> => ({
  ...projectHandlers(app),
  ...taskHandlers,
  ...cellHandlers,
  ...placementHandlers,
  ...runHandlers,
  ...problemHandlers,
  ...experimentHandlers,
  ...compareHandlers,
  ...reportHandlers,
  ...importHandlers,
  ...programHandlers,
})
