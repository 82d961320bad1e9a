import { existsSync, globSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toString as textOf } from 'mdast-util-to-string'
import { visitParents } from 'unist-util-visit-parents'
import { expect, test } from 'vitest'

function readPage(file: string) {
  const [links, anchors] = [[], []]
  visitParents(fromMarkdown(readFileSync(file, 'utf8')), (node) => {
    if (node.type === 'heading') anchors.push(anchorOf(textOf(node)))
    else if ('url' in node) links.push(node.url)
    else if (node.type === 'html') for (const [, url] of node.value.matchAll(/(?:src|href)="(.*?)"/g)) links.push(url)
  })
  return { links: links.filter((link) => !/^\w+:/.test(link)), anchors }
}

/** As GitHub makes it. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

function leadsSomewhere(link: string, page: string) {
  const [name, anchor] = link.split('#')
  const target = name ? path.join(path.dirname(page), name) : page
  return existsSync(target) && (!anchor || readPage(target).anchors.includes(anchor))
}

test.each(['README.md', 'CONTRIBUTING.md', ...globSync('docs/*.md')])(
  'every relative link and anchor in %s leads somewhere',
  (page) => {
    expect(readPage(page).links.filter((link) => !leadsSomewhere(link, page))).toEqual([])
  },
)
