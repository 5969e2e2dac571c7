using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Operations.Server.Accounts.SignIn;

internal sealed record ProtectionKey(Guid Id, string Xml);

/// <summary>Keeps the keys that seal cookies in the database, so that a session holds on every node and across restarts.</summary>
internal sealed class KeyRing(IDocumentStore store) : IXmlRepository
{
    // The interface is synchronous and Marten is not. It is called at start and about once a day.
    public IReadOnlyCollection<XElement> GetAllElements() => LoadAsync().GetAwaiter().GetResult();

    public void StoreElement(XElement element, string friendlyName) => SaveAsync(element).GetAwaiter().GetResult();

    private async Task<IReadOnlyCollection<XElement>> LoadAsync()
    {
        await using var session = store.QuerySession();
        return [.. (await session.Query<ProtectionKey>().ToListAsync()).Select(key => XElement.Parse(key.Xml))];
    }

    private async Task SaveAsync(XElement element)
    {
        await using var session = store.LightweightSession();
        session.Insert(new ProtectionKey(Guid.NewGuid(), element.ToString(SaveOptions.DisableFormatting)));
        await session.SaveChangesAsync();
    }
}
