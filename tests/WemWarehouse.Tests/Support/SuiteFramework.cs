using System.Globalization;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("WemWarehouse.Tests.Support.SuiteFramework", "WemWarehouse.Tests")]

namespace WemWarehouse.Tests.Support;

/// <summary>Clears away what the tests share, once they have all run.</summary>
public sealed class SuiteFramework : XunitTestFramework
{
    public SuiteFramework(IMessageSink messages)
        : base(messages)
    {
        // The library must not depend on its host's culture, so the whole suite runs under an awkward one.
        var installed = CultureInfo.GetCultures(CultureTypes.SpecificCultures);
        var turkish = installed.FirstOrDefault(culture => culture.Name == "tr-TR");
        CultureInfo.DefaultThreadCurrentCulture = turkish ?? WithDecimalComma();

        // The tests already keep every core busy. A wem that a test starts as a process uses them all, as usual.
        Environment.SetEnvironmentVariable("WEM_THREADS", "1");

        // A test that forgot its --source must still never reach the operator's site.
        Environment.SetEnvironmentVariable("WEM_SOURCE", "http://127.0.0.1:9");
    }

    protected override ITestFrameworkExecutor CreateExecutor(System.Reflection.AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    // For a machine that has no cultures installed.
    private static CultureInfo WithDecimalComma() =>
        new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

    private sealed class Executor(
        System.Reflection.AssemblyName name,
        ISourceInformationProvider source,
        IMessageSink messages)
        : XunitTestFrameworkExecutor(name, source, messages)
    {
        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions)
        {
            using var runner = new Runner(
                TestAssembly, testCases, DiagnosticMessageSink, executionMessageSink, executionOptions);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(
        ITestAssembly assembly,
        IEnumerable<IXunitTestCase> cases,
        IMessageSink diagnostics,
        IMessageSink messages,
        ITestFrameworkExecutionOptions options)
        : XunitTestAssemblyRunner(assembly, cases, diagnostics, messages, options)
    {
        protected override Task BeforeTestAssemblyFinishedAsync()
        {
            TestServer.DropSpares();
            Sandbox.Remove(Sandbox.Root.FullName);
            return base.BeforeTestAssemblyFinishedAsync();
        }
    }
}
