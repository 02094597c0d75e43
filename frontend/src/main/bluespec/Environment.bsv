// These values are in the Prelude; this package lets older designs go on importing them.
package Environment;

export genC, genVerilog, genPackageName, genModuleName, testAssert;
export compilerVersion, buildVersion, date, epochTime;

endpackage
