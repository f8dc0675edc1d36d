import { type ReactNode, useEffect, useState } from 'react'
import { Image, type ImageProps, type ImageStyle } from 'react-native'
import { addressOf } from '../env/page'

/** An image from the server. Unlike React Native's own, it takes a size that it is not given from the file. */
export function Picture({ src, style, ...props }: ImageProps & { src: string; style: ImageStyle }): ReactNode {
  const uri = addressOf(src)
  const [natural, setNatural] = useState<{ width: number; height: number }>()
  const needsSize = style.width === undefined || style.height === undefined
  useEffect(() => {
    // The image itself reports a failure.
    if (needsSize)
      Image.getSize(
        uri,
        (width, height) => setNatural({ width, height }),
        () => {},
      )
  }, [uri, needsSize])
  const size = needsSize &&
    natural && {
      aspectRatio: natural.width / natural.height,
      width: style.height === undefined ? natural.width : undefined,
    }
  return <Image resizeMode="contain" {...props} source={{ uri }} style={[size, style]} />
}
