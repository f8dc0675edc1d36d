// Lays markup out as a browser does in outline: runs of inline nodes become text, and the rest is stacked.
import { type CSSProperties, Fragment, isValidElement, type ReactNode } from 'react'
import { type ImageStyle, Linking, Pressable, Text, View } from 'react-native'
import { HashHistory } from '../app/HashHistory'
import { mergeStyles } from '../components/css'
import { addressOf } from '../env/page'
import { Picture } from '../platform/Picture'
import { textStyle, viewStyle } from '../platform/styles'
import { Typeface, Words } from '../platform/Typeface'
import type { MarkupNode, Tag } from './nodes'
import { BLOCK_TAGS, INLINE_TAGS } from './tags'

const UNSHOWN = ['script', 'style']

const isTag = (node: MarkupNode): node is Tag => typeof node !== 'string' && !isValidElement(node)
const isShown = (node: MarkupNode): boolean =>
  !isTag(node) || (!UNSHOWN.includes(node.name) && node.style.display !== 'none')

function isInline(node: MarkupNode): boolean {
  if (!isTag(node)) return typeof node === 'string'
  return !Object.hasOwn(BLOCK_TAGS, node.name) && node.style.display !== 'block' && node.children.every(isInline)
}

function lookOf({ name, attributes: { color, width, height }, style }: Tag): CSSProperties {
  return mergeStyles(BLOCK_TAGS[name] ?? INLINE_TAGS[name], { color, width, height }, style)
}

/** What a tap on a link does. Markup may come from users, so a link can't start other kinds of application. */
function followerOf({ name, attributes: { href } }: Tag): (() => void) | undefined {
  if (name !== 'a' || !href || /^(?!https?:|mailto:|tel:|sms:)[^/?#]*:/i.test(href)) return undefined
  return href.startsWith('#')
    ? () => HashHistory.add(href.slice(1))
    : () => Linking.openURL(addressOf(href)).catch(reportError)
}

export function Flow({ nodes, parent }: { nodes: MarkupNode[]; parent?: string }): ReactNode {
  const parts: (MarkupNode[] | MarkupNode)[] = []
  for (const node of nodes.filter(isShown)) {
    const last = parts.at(-1)
    if (isInline(node) && Array.isArray(last)) last.push(node)
    else parts.push(isInline(node) ? [node] : node)
  }
  let count = 0
  return parts.map((part, index) => {
    if (Array.isArray(part)) return <Line key={index} nodes={part} keepsSpace={parent === 'pre'} />
    if (!isTag(part)) return <Fragment key={index}>{part}</Fragment>
    const marker = part.name === 'li' ? (parent === 'ol' ? `${++count}. ` : '• ') : ''
    return <Block key={index} tag={{ ...part, children: [marker, ...part.children] }} />
  })
}

function Block({ tag }: { tag: Tag }): ReactNode {
  const look = lookOf(tag)
  const { src, alt } = tag.attributes
  if (tag.name === 'img') return src ? <Picture src={src} alt={alt} style={viewStyle(look) as ImageStyle} /> : null
  const onPress = followerOf(tag)
  const Outer = onPress ? Pressable : View
  return (
    <Outer style={viewStyle(look)} {...(onPress && { onPress })}>
      <Typeface style={textStyle(look)}>
        <Flow nodes={tag.children} parent={tag.name} />
      </Typeface>
    </Outer>
  )
}

function Line({ nodes, keepsSpace }: { nodes: MarkupNode[]; keepsSpace: boolean }): ReactNode {
  let isAfterSpace = true
  let isEmpty = true
  const show = (node: MarkupNode, key: number): ReactNode => {
    if (!isTag(node)) {
      const collapsed = String(node).replace(/[ \t\r\n]+/g, ' ')
      const text = keepsSpace ? String(node) : isAfterSpace ? collapsed.replace(/^ /, '') : collapsed
      if (text) [isAfterSpace, isEmpty] = [text.endsWith(' '), false]
      return text
    }
    if (node.name === 'br') {
      isAfterSpace = true
      return '\n'
    }
    const look = lookOf(node)
    const { backgroundColor } = viewStyle(look)
    return (
      <Text key={key} style={[textStyle(look), { backgroundColor }]} onPress={followerOf(node)}>
        {node.children.filter(isShown).map(show)}
      </Text>
    )
  }
  const content = nodes.map(show)
  return isEmpty ? null : <Words style={{ flexShrink: 1 }}>{content}</Words>
}
