import type { ReactNode } from 'react'
import { ActivityIndicator, TextInput, View } from 'react-native'
import type { ViewProps } from '../components/Render'
import { colors } from '../platform/theme'
import { Html } from '../template/Html'
import type { MessageBox } from './MessageBox'

export function MessageView({ handle }: ViewProps<MessageBox>): ReactNode {
  const { prompt, multiline = handle.cfg.multiLine } = handle.cfg
  const onChangeText = (text: string): void => {
    handle.typed = text
    handle.redraw()
  }
  return (
    <View style={{ gap: 12 }}>
      <Html value={handle.message} />
      {Boolean(prompt || multiline) && !handle.hidden && (
        <TextInput
          autoFocus
          value={handle.typed}
          placeholder={prompt?.placeHolder ?? prompt?.placeholder}
          multiline={Boolean(multiline)}
          secureTextEntry={prompt?.xtype === 'passwordfield'}
          onChangeText={onChangeText}
          onSubmitEditing={() => handle.answer('ok')}
          style={{ padding: 10, borderWidth: 1, borderRadius: 6, borderColor: colors.line, color: colors.ink }}
        />
      )}
      {Boolean(handle.bar) && <ActivityIndicator />}
      <Html value={handle.bar?.text} />
    </View>
  )
}
