import Enhancer from './ContentEnhancer.astro'
import Diagram from './MermaidDiagram.astro'
import Wrapper from './MermaidWrapper.astro'
import type { ContentEnhancerProps, MermaidDiagramProps, MermaidWrapperProps } from './props.ts'

/** Draws one diagram, given as `source` or as the content. */
export const MermaidDiagram: (props: MermaidDiagramProps) => unknown = Diagram

/** Draws the Mermaid blocks in ready-made HTML, and changes nothing else. */
export const MermaidWrapper: (props: MermaidWrapperProps) => unknown = Wrapper

/** Draws the Mermaid blocks in ready-made HTML, and gives other code blocks a language label and a copy button. */
export const ContentEnhancer: (props: ContentEnhancerProps) => unknown = Enhancer
