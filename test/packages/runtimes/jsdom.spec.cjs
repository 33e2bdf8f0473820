/** @jest-environment jsdom */
const filevet = require('filevet');
const { verdicts } = require('./verdicts.cjs');

test("jsdom's File gets the verdicts that Node's does", async () => {
  expect(await verdicts(filevet)).toEqual(require('./expected.json'));
}, 60_000);

test("jsdom's File is a file to fileSchema", async () => {
  const file = new File(['a,b\n1,é\n'], 'a.csv');
  expect(await filevet.fileSchema({ allow: [filevet.Csv] })['~standard'].validate(file)).toEqual({ value: file });
});
