import type { RunRecord } from '@shared/api/runs'
import type { ProblemKind, ProblemSpec } from '@shared/search/problem-spec'
import type { Component } from 'vue'
import type { RouteRecordRaw } from 'vue-router'
import type { Command } from './commands'

/** An entry in the rail at the window's left. */
export interface Section {
  title: string
  path: string
  icon: Component
  /** Its place from the top. */
  order: number
  /** Load their components lazily. A page is built afresh when its path changes. */
  routes: RouteRecordRaw[]
}

/** Takes files that are imported, dropped, or opened from the desktop. */
export interface FileHandler {
  /** What such a file holds, for when the user must choose. */
  title: string
  /** In lower case, without the dot. */
  extensions: string[]
  /** Recognises its own files by content, and then goes before others with the same extension. */
  accepts?: (file: File) => boolean | Promise<boolean>
  /** Whether it takes a file whose extension no handler knows. */
  recognises?(file: File): Promise<boolean>
  open?: (file: File) => unknown
  /** In place of `open`, for files that belong together. */
  openAll?: (files: File[]) => unknown
}

/** An entry in the Export menu of a run's page. */
export interface RunAction {
  title: string
  /** Writes a cell's robot program. */
  isProgram?: boolean
  applies?: (run: RunRecord, problem: ProblemSpec) => boolean
  run: (run: RunRecord, problem: ProblemSpec) => unknown
}

/** Shows a run's solution. It gets the props `run` and `problem`, and follows a running run. */
export interface ResultView {
  kinds: ProblemKind[]
  component: Component
}

/** What a folder of the renderer adds to the window, as the default export of its `feature.ts`. */
export interface Feature {
  section?: Section
  commands?: Command[]
  fileHandlers?: FileHandler[]
  runActions?: RunAction[]
  resultViews?: ResultView[]
}

export const defineFeature = (feature: Feature): Feature => feature

/** Filled before the window mounts. */
export const features: Feature[] = []

export const sections = (): Section[] =>
  features.flatMap((feature) => feature.section ?? []).sort((a, b) => a.order - b.order)
