import type { LoaderContext } from './loader.ts'

type Context = LoaderContext & { getOptions(): { load(context: LoaderContext): Promise<string> } }

/** A loader must be a file of its own. This one hands over to the plugin, which has the site's options. */
export default function loader(this: Context): Promise<string> {
  return this.getOptions().load(this)
}
