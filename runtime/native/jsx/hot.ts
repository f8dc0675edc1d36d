// Fast Refresh would leave live handles with their old classes, so an edit to a class or a view restarts the application.
import { DevSettings } from 'react-native'
import { onRedefinition } from '../class/registry'
import { onScreen } from '../platform/screen'

onRedefinition(() => {
  // This does nothing in a release build.
  if (onScreen.size) DevSettings.reload()
})

/** An edited view has been redefined by now, which has restarted the application. */
export function reloadIfHot(): void {}
