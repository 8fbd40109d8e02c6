namespace CanAerospace.Nodes;

/// <summary>A service that the client has asked for. It has its channel to itself from its start until its task ends.</summary>
internal interface IServiceCall
{
    Task Task { get; }

    TimeSpan? Deadline { get; }

    void Start(TimeSpan now);

    void Advance(TimeSpan now);

    /// <summary>Takes a frame on the channel's response identifier.</summary>
    void Receive(in CanFrame frame, MessageHeader header, TimeSpan now);

    void Abort(TimeSpan now);
}
