import { type ComponentType, type ReactNode, useEffect, useSyncExternalStore } from 'react'
import { KeyboardAvoidingView, Linking } from 'react-native'
import { SafeAreaProvider, SafeAreaView } from 'react-native-safe-area-context'
import { HashHistory } from '../app/HashHistory'
import { renderAll } from '../components/Render'
import { StageProviders } from '../components/stage'
import { setServer } from '../env/page'
import { onScreen, screenChanges } from './screen'
import { restoreStorage } from './storage'
import { colors } from './theme'

interface AppOptions {
  /** The address that relative ones start from. */
  server?: string
  /** Loads the converted application. */
  load: () => void
}

/** The root component, for `AppRegistry`. */
export function createApp({ server, load }: AppOptions): ComponentType {
  let started: Promise<void> | undefined
  const start = async (): Promise<void> => {
    const [link] = await Promise.all([Linking.getInitialURL(), restoreStorage()])
    setServer(server)
    HashHistory.startAt(link)
    load()
  }
  return function App(): ReactNode {
    // Android may mount the root again while the JavaScript lives on.
    useEffect(() => void (started ??= start().catch(reportError)), [])
    return (
      <SafeAreaProvider>
        <SafeAreaView style={{ flex: 1, backgroundColor: colors.paper }}>
          <KeyboardAvoidingView behavior="height" style={{ flex: 1 }}>
            <Screen />
          </KeyboardAvoidingView>
        </SafeAreaView>
      </SafeAreaProvider>
    )
  }
}

function Screen(): ReactNode {
  useSyncExternalStore(screenChanges.subscribe, screenChanges.version)
  return onScreen.size > 0 && <StageProviders>{renderAll([...onScreen])}</StageProviders>
}
