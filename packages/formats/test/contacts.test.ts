import { expect, test } from "vitest";
import { readContacts } from "../src/index.ts";

const read = (text) => readContacts(Buffer.from(text), ["Ward A", "Ward B", "Ear, nose and throat"]);

function faultsOf(text) {
  try {
    return read(text);
  } catch ({ faults }) {
    return faults.map(({ cell, code }) => `${cell} ${code}`);
  }
}

test("an empty cell changes nothing, and a dash clears", () => {
  expect(read("ID;E-mail;Manages;Language\n007;a@example.org;ward a, Ward B;DE\n8;-;-;-\n9;;;\n")).toMatchObject([
    { employeeId: "007", email: "a@example.org", manages: ["Ward A", "Ward B"], language: "de" },
    { employeeId: "8", email: null, manages: [], language: null },
    { employeeId: "9", email: undefined, manages: undefined, language: undefined },
  ]);
});

test("a group's name may hold a comma", () => {
  expect(read("id\tmanages\n1\tEar, nose and throat\n")[0].manages).toEqual(["Ear, nose and throat"]);
});

test("each fault names its cell", () => {
  expect(faultsOf("id,email,language\n1,a@example.org b@example.org,\n1,,xx\n")).toEqual([
    "B2 staff.refused.address",
    "A3 years.fault.listedTwice",
    "C3 years.fault.language",
  ]);
  expect(faultsOf("id,manager\n1,Ward A\n")).toEqual(["B1 years.fault.heading"]);
});
