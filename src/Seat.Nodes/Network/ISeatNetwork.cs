namespace Seat.Nodes;

/// <summary>What a host does for its node. Every call only queues work, and none calls the node back before it returns.</summary>
internal interface ISeatNetwork
{
    void SendDatagram(IPAddress to, byte[] message);

    /// <summary>Starts a connection. The node hears of it through OnOpened or OnClosed.</summary>
    ILink Connect(IPAddress ife, CertificateCheck check);
}

/// <summary>One connection.</summary>
internal interface ILink
{
    IPAddress Peer { get; }

    /// <summary>How many messages wait to go.</summary>
    int Backlog { get; }

    void Send(byte[] message);

    /// <summary>Ends the connection once what is queued has gone.</summary>
    void Close();
}
