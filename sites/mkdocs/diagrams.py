import os, shutil, subprocess, sys
from mkdocs.exceptions import PluginError


def on_post_build(config):
    settings = config["config_file_path"]
    command = [shutil.which("npx") or "npx", "--no", "mermaid-press", "html", config["site_dir"]]
    command += ["--config", settings, "--clean-search"]
    if "serve" in sys.argv:
        command += ["--on-error", "warn"]
    if subprocess.run(command, cwd=os.path.dirname(settings)).returncode != 0:
        raise PluginError("mermaid-press could not draw the diagrams.")
