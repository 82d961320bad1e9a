declare module 'virtual:mermaid-press' {
  const link: import('./link.ts').Link
  export default link
}

declare module '*.astro' {
  const component: (props: object) => unknown
  export default component
}
