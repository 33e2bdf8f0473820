const { heavyChecks } = require('./heavy.cjs');

test.each(['useRealTimers', 'useFakeTimers'])(
  'heavy checks run in a worker after %s',
  async (timers) => {
    jest.resetModules();
    jest[timers]();
    expect(await heavyChecks(require('filevet'))).toEqual({
      verdicts: require('./heavy-verdicts.json'),
      fromWorkers: 3,
    });
  },
  60_000,
);
