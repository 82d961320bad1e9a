import Enhancer from './ContentEnhancer.astro'
import Diagram from './MermaidDiagram.astro'
import Wrapper from './MermaidWrapper.astro'
import type { ContentEnhancerProps, MermaidDiagramProps, MermaidWrapperProps } from './props.ts'

/**
 * Draws one diagram, given as `source` or as the component's children. It needs the integration, and uses its options.
 *
 * @example
 * <MermaidDiagram title="How a post goes out" source="flowchart LR; Write --> Publish" />
 */
export const MermaidDiagram: (props: MermaidDiagramProps) => unknown = Diagram

/**
 * Draws the Mermaid blocks in existing HTML, and changes nothing else. It needs the integration.
 *
 * @example
 * <MermaidWrapper html={post.html} />
 */
export const MermaidWrapper: (props: MermaidWrapperProps) => unknown = Wrapper

/**
 * Draws the Mermaid blocks in existing HTML, and adds a language label and a copy button to every other code block. It
 * needs the integration.
 *
 * @example
 * <ContentEnhancer html={post.html} copyButton={false} />
 */
export const ContentEnhancer: (props: ContentEnhancerProps) => unknown = Enhancer
