// Trunk runs this after each build. scripts/build supplies the tools that pack a release.
import { joinScripts, joinStyles, minify, packWasm } from "./pack-site.mjs";
import { sealRelease } from "./seal-release.mjs";

const { TRUNK_STAGING_DIR: site = "dist", TRUNK_PROFILE: profile, GRADELINE_UNPACKER: unpacker } = process.env;
if (profile === "release" && unpacker) {
  joinStyles(site);
  joinScripts(site);
  packWasm(site, unpacker);
  minify(site);
}
sealRelease(site);
