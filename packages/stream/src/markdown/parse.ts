import type { Code, Root } from 'mdast'
import { type Extension, fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfm } from 'micromark-extension-gfm'
import type { Features } from '../options.ts'
import { formulaNodes, formulaSyntax } from './formulas.ts'

const fences = new WeakMap<object, number>()

/** 0 for indented code, 1 while a fence is open, 2 once it is closed. */
export const fenceCount = (code: Code): number => fences.get(code) ?? 0

const countFences: Extension = {
  exit: {
    codeFencedFenceSequence() {
      const code = this.stack.findLast((node) => node.type === 'code')
      if (code) fences.set(code, fenceCount(code) + 1)
    },
  },
}

const [gfmSyntax, gfmNodes] = [gfm(), gfmFromMarkdown()]
const noHtml = { disable: { null: ['htmlFlow', 'htmlText'] } }

export const parse = (text: string, features: Features): Root =>
  fromMarkdown(text, {
    extensions: [features.gfm ? gfmSyntax : {}, features.math ? formulaSyntax : {}, features.html ? {} : noHtml],
    mdastExtensions: [features.gfm ? gfmNodes : [], formulaNodes, countFences],
  })
