// Cloudflare Workers lack this global without the flag `enable_weak_ref`, so the build puts this in its place.
// There, only `dispose()` frees a tree.
class NeverFinalizes {
  register(): void {}
  unregister(): void {}
}

const Registry = globalThis.FinalizationRegistry ?? NeverFinalizes;

export { Registry as FinalizationRegistry };
