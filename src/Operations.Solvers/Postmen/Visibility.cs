using System.Runtime.CompilerServices;

// The live planner drives the tour engine directly, which is no reason to freeze the engine as public API.
[assembly: InternalsVisibleTo("Operations.Planning")]
