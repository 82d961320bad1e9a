export async function buildBrowserScripts(): Promise<void> {}
