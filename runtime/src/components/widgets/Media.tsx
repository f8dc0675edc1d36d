import { createElement, type ReactNode } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { Box } from '../Box'
import type { ViewProps } from '../Render'

const config = {
  url: null as string | string[] | null,
  posterUrl: null as string | null,
  enableControls: true,
  loop: false,
  muted: false,
  preload: true,
  volume: 1,
}

export interface Media extends Configured<typeof config> {}

/** The browser's own player. */
export class Media extends Box {
  static {
    builtin(this, 'Ext.Media', { xtype: 'media', config, values: { $view: MediaView, $tag: 'video' } })
  }

  declare $tag: string
  declare $node: HTMLMediaElement | null

  get media(): unknown {
    return this.el
  }

  onRender(): void {
    this.updateVolume(this.volume)
  }

  updateVolume(volume: number): void {
    if (this.$node) this.$node.volume = volume
  }

  updateUrl(): void {
    this.el?.dom.load?.()
  }

  play(): void {
    this.$node?.play().catch(error => this.fireEvent('error', this, error))
  }

  pause(): void {
    this.$node?.pause()
  }

  stop(): void {
    this.setCurrentTime(0)
    this.fireEvent('stop', this)
    this.pause()
  }

  toggle(): void {
    if (this.isPlaying()) this.pause()
    else this.play()
  }

  isPlaying(): boolean {
    return this.$node?.paused === false
  }

  getCurrentTime(): number {
    return this.$node?.currentTime ?? 0
  }

  setCurrentTime(time: number): void {
    if (this.$node) this.$node.currentTime = time
  }

  getDuration(): number {
    return this.$node?.duration ?? NaN
  }
}

export class VideoPlayer extends Media {
  static {
    builtin(this, 'Ext.Video', { xtype: 'video', values: { baseCls: 'x-video' } })
  }
}

export class AudioPlayer extends Media {
  static {
    builtin(this, 'Ext.Audio', { xtype: 'audio', values: { $tag: 'audio', baseCls: 'x-audio' } })
  }
}

function MediaView({ handle }: ViewProps<Media>): ReactNode {
  const relay = (event: string) => () => handle.fireEvent(event, handle, handle.getCurrentTime())
  const props = {
    ...handle.rootProps(),
    controls: handle.enableControls,
    loop: handle.loop,
    muted: handle.muted,
    preload: handle.preload ? 'auto' : 'none',
    poster: handle.posterUrl ?? undefined,
    onPlay: relay('play'),
    onPause: relay('pause'),
    onEnded: relay('ended'),
    onTimeUpdate: relay('timeupdate'),
  }
  const sources = toList(handle.url).map(url => <source key={url} src={url} />)
  return createElement(handle.$tag, props, sources)
}
