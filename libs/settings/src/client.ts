import { HttpAddress, Needed, Secret, Variable } from './decorators';
import { DEFAULT_HOST, DEFAULT_PORT, FolderSettings } from './serving';

/** How the command line reaches a running market. The key is never a flag, which other users of a machine could read. */
export class ClientSettings {
  @Variable('URL')
  @HttpAddress()
  url: string = `http://${DEFAULT_HOST}:${DEFAULT_PORT}`;

  @Variable('KEY')
  @Needed("is needed: an operator's key for the running market")
  @Secret()
  key!: string;
}

/** Where a market is said to be, before either place is checked: stopped in a folder, or running at an address. */
export class PlaceSettings extends FolderSettings {
  @Variable('URL')
  url?: string;
}
