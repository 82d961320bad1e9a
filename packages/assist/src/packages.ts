interface Packages {
  ai: typeof import('ai')
  '@ai-sdk/anthropic': typeof import('@ai-sdk/anthropic')
  '@ai-sdk/google': typeof import('@ai-sdk/google')
  '@ai-sdk/openai-compatible': typeof import('@ai-sdk/openai-compatible')
}

export type PackageName = keyof Packages
/** Loads one of the optional peers. */
export type Load = <Name extends PackageName>(name: Name) => Promise<Packages[Name]>

const IMPORTS: { [Name in PackageName]: () => Promise<Packages[Name]> } = {
  ai: () => import('ai'),
  '@ai-sdk/anthropic': () => import('@ai-sdk/anthropic'),
  '@ai-sdk/google': () => import('@ai-sdk/google'),
  '@ai-sdk/openai-compatible': () => import('@ai-sdk/openai-compatible'),
}

export const loadBundled: Load = (name) => IMPORTS[name]()
