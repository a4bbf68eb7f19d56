import fc from 'fast-check';

// Property tests repeat exactly. SEED=123 tries other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220) });
