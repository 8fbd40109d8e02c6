namespace CanSpecGen.Spec.Model;

/// <summary>A kind of device, and how many of them are on the bus.</summary>
public sealed record NodeModel(string Name, int Count, Notes Notes);
