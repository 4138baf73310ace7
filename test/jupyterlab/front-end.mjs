import { JupyterLab } from "@jupyterlab/application";
import { PageConfig } from "@jupyterlab/coreutils";
import { IServiceManager, ISettingManager } from "@jupyterlab/services";
import { ITranslator, nullTranslator } from "@jupyterlab/translation";
import { PluginRegistry } from "@lumino/coreutils";

/** These need JupyterLab's Python half, or extensions that are not installed. */
const LEFT_OUT = [
  /^(theme-light|services-extension:setting-manager)/,
  /^application-extension:(notfound|move-widget)/,
  /^apputils-extension:(announcements|kernel-status|running-sessions-status|licenses|move-sections|splash|themes|workspaces)/,
  /^notebook-extension:(language-server|kernel-status|update-raw-mimetype|code-console|export|metadata-editor|active-cell-tool|log-output|toc|search)/,
];

/** Starts JupyterLab with its default settings and the token in the page's address. The tests find it as `lab`. */
export async function start(plugins, settings) {
  PageConfig.setOption("token", new URLSearchParams(location.search).get("token"));
  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins([
    ...plugins.filter(({ id }) => !LEFT_OUT.some((name) => name.test(id.replace("@jupyterlab/", "")))),
    { id: "tuul:english", provides: ITranslator, activate: () => nullTranslator },
    {
      id: "tuul:default-settings",
      provides: ISettingManager,
      activate: () => ({
        fetch: async (id) => structuredClone(settings.find((setting) => setting.id === id)),
        list: async () => ({ ids: settings.map(({ id }) => id), values: structuredClone(settings) }),
        save: async () => {},
      }),
    },
  ]);
  const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
  const lab = new JupyterLab({ pluginRegistry, serviceManager });
  await lab.start();
  await lab.restored;
  window.lab = lab;
}
