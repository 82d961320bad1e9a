
export default new Map([
["src/content/docs/rolling-back.mdx", () => import("astro:content-layer-deferred-module?astro%3Acontent-layer-deferred-module=&fileName=src%2Fcontent%2Fdocs%2Frolling-back.mdx&astroContentModuleFlag=true")]]);
		