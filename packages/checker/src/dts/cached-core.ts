// Compiling the core's parser is a tenth of the isolated pass. This must run before anything imports the core.
import { loadCachedCore } from "../shared/code-cache";

loadCachedCore();
