import { type Tree, tagsNamed } from '@mermaid-press/html'
import { DomUtils } from 'htmlparser2'

const IN_MARKDOWN = 'mermaid-press/remark or mermaid-press/rehype'

/** Each is known by its `<meta name="generator">`, or by the data that it leaves for its scripts. */
const GENERATORS = [
  { name: 'VitePress', data: /__VP_(HASH_MAP|SITE_DATA)__/, plugin: 'mermaid-press/vitepress' },
  { name: 'Docusaurus', plugin: 'mermaid-press/docusaurus' },
  { name: 'Next.js', data: /__NEXT_DATA__|self\.__next_f/, plugin: 'mermaid-press/next' },
  { name: 'Gatsby', plugin: IN_MARKDOWN },
  { name: 'Nuxt', data: /__NUXT(_DATA)?__/, plugin: IN_MARKDOWN },
  { name: 'VuePress', plugin: 'mermaid-press/markdown-it' },
]

/** A warning, if the page's generator writes its content again in the browser, from scripts that hold no figure. */
export function singlePageWarning(tree: Tree): { message: string; hint: string } | undefined {
  const named = tagsNamed('meta', tree).flatMap(({ attribs }) =>
    attribs.name === 'generator' ? (attribs.content ?? []) : [],
  )
  const scripts = tagsNamed('script', tree).map((tag) => `${tag.attribs.id} ${DomUtils.textContent(tag)}`)
  const generator = GENERATORS.find(
    ({ name, data }) => named.some((each) => each.startsWith(name)) || scripts.some((each) => data?.test(each)),
  )
  if (!generator) return undefined
  return {
    message: `${generator.name} writes each page again in the browser, so a diagram that is drawn in its HTML turns back into code`,
    hint: `Use ${generator.plugin} in place of this command`,
  }
}
