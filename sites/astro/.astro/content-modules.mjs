
export default new Map([
["src/posts/stale.mdx", () => import("astro:content-layer-deferred-module?astro%3Acontent-layer-deferred-module=&fileName=src%2Fposts%2Fstale.mdx&astroContentModuleFlag=true")]]);
		