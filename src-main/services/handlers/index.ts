import type { Calls } from '@shared/api'
import type { App } from '../app'
import type { Handlers } from '../context'
import { compareHandlers } from './compare'
import { exchangeHandlers } from './import'
import { experimentHandlers } from './experiments'
import { problemHandlers } from './problems'
import { projectHandlers } from './project'
import { reportHandlers } from './reports'
import { runHandlers } from './runs'
import { taskHandlers } from './tasks'

export const handlersFor = (app: App): Handlers<Calls> => ({
  ...projectHandlers(app),
  ...taskHandlers,
  ...runHandlers,
  ...problemHandlers,
  ...experimentHandlers,
  ...compareHandlers,
  ...reportHandlers,
  ...exchangeHandlers,
})
