import '@fontsource-variable/inter'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { appCommands } from './app/app-commands'
import App from './app/App.vue'
import './app/base.css'
import { addCommands, handleShortcut } from './app/commands'
import { features, sections, type Feature } from './app/feature'
import { showError } from './app/feedback'
import { fromFileData } from './app/files'
import { guardLeaving } from './app/leaving'
import { connectNativeMenus } from './app/native-menus'
import { openFiles } from './app/open-files'
import { router } from './app/router'
import { applyTheme } from './app/theme'
import { desktop } from './app/transport'

features.push(
  ...Object.values(
    import.meta.glob<Feature>(['./*/feature.ts', '!./app/*'], { eager: true, import: 'default' }),
  ),
)
for (const route of sections().flatMap((section) => section.routes)) router.addRoute(route)
addCommands([...appCommands(), ...features.flatMap((feature) => feature.commands ?? [])])

const app = createApp(App).use(createPinia()).use(router)
app.config.errorHandler = (error) => showError(error)
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  showError(event.reason)
})
window.addEventListener('keydown', handleShortcut)
guardLeaving()
applyTheme()
// Until the first page has loaded, the router would undo any other navigation.
void router.isReady().finally(() => app.mount('#app'))

if (desktop) {
  connectNativeMenus(desktop)
  desktop.onFiles((files) => void openFiles(files.map(fromFileData)))
}
